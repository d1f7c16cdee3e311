"""The English that a run may say or store, found in the source.

A text is taken if it is the template of a message, a value given to one, marked with `phrase`, or if it reads as
English wherever it stands. An f-string that reads as English becomes a template, for `retold` to match.
"""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ...formats.italian import OUR_WORDS

# By the name of a call: which of its arguments is the template.
_TEMPLATE_AT = {
    **dict.fromkeys(("InputError", "Message", "info", "warn", "remark", "step", "tr", "translate", "phrase"), 0),
    "NothingSlidesError": 0,
    **dict.fromkeys(("fail", "reject", "note"), 1),
}
_NOT_SAID = re.compile(r"re\.\w+|.*\.(startswith|endswith|r?partition|execute)|(Value|Type|Runtime|Key)Error")
_ENGLISH = re.compile(
    r"(?<![\w-])(?:[Tt]he|of|is|are|was|be|[Nn]o|not|and|or|to|for|from|with|without|has|have|[Ii]ts?|at|on|by|as|that"
    r"|than|too|over|under|only|must|cannot|[Gg]ive|Set|layers|range)(?![\w-])"
)
_CODE = re.compile(r"[\\|]|\(\?|</|/>|\b(?:SELECT|CREATE|INSERT|PRAGMA)\b")  # patterns, markup and SQL


@dataclass
class Found:
    texts: list[str] = field(default_factory=list)  # certainly messages
    prose: list[str] = field(default_factory=list)  # messages, unless they turn out to be labels
    faults: list[str] = field(default_factory=list)  # what cannot be translated as it is written


def extract(source: str, with_prose: bool = True) -> Found:
    reader = _Reader(ast.parse(source), with_prose)
    reader.visit(reader.scopes[0])
    return reader.found


def reads_as_english(text: str) -> bool:
    words = re.sub(r"\{[^}]*\}", "0", text)
    return " " in words.strip() and bool(_ENGLISH.search(words)) and not _CODE.search(words)


class _Reader(ast.NodeVisitor):
    def __init__(self, module: ast.Module, with_prose: bool) -> None:
        self.found = Found()
        self.scopes: list[ast.AST] = [module]
        self._with_prose = with_prose

    def visit_FunctionDef(self, node: ast.FunctionDef) -> None:
        self.scopes.append(node)
        self.generic_visit(node)
        self.scopes.pop()

    def visit_Expr(self, node: ast.Expr) -> None:
        if not isinstance(node.value, ast.Constant):  # a docstring
            self.generic_visit(node)

    def visit_Compare(self, node: ast.Compare) -> None:
        """What is compared is read, not said."""
        for side in (node.left, *node.comparators):
            if not isinstance(side, ast.Constant):
                self.visit(side)

    def visit_Call(self, node: ast.Call) -> None:
        if _NOT_SAID.fullmatch(ast.unparse(node.func)):
            self.visit(node.func)
            return
        at = _TEMPLATE_AT.get(getattr(node.func, "id", None) or getattr(node.func, "attr", ""))
        is_str_method = isinstance(node.func, ast.Attribute) and node.func.attr == "translate"
        if at is not None and at < len(node.args) and not is_str_method:
            self._template(node.args[at])
            for keyword in node.keywords:
                self._value(keyword)
        self.generic_visit(node)

    def visit_Constant(self, node: ast.Constant) -> None:
        if self._with_prose and isinstance(node.value, str) and reads_as_english(node.value):
            self.found.prose.append(node.value)

    def visit_JoinedStr(self, node: ast.JoinedStr) -> None:
        if self._with_prose and reads_as_english(template := _as_template(node)):
            self.found.prose.append(template)
        for part in node.values:
            if isinstance(part, ast.FormattedValue):
                self.visit(part.value)

    def _template(self, node: ast.expr) -> None:
        for each in self._alternatives(node):
            if isinstance(each, ast.Constant) and isinstance(each.value, str):
                self.found.texts.append(each.value)
            elif _is_put_together(each):
                self.found.faults.append(f"line {each.lineno}: write the template whole, and pass its values apart")

    def _value(self, keyword: ast.keyword) -> None:
        for each in self._alternatives(keyword.value):
            text = _as_template(each) if isinstance(each, ast.JoinedStr) else getattr(each, "value", None)
            if not isinstance(text, str) or not re.search(r"(?<![\w{.:])[a-z]{3,}(?![\w}])", text):
                continue
            if keyword.arg in OUR_WORDS:
                self.found.texts.append(text)
            elif reads_as_english(text):
                self.found.faults.append(f"line {each.lineno}: pass '{text}' as one of italian.OUR_WORDS")

    def _alternatives(self, node: ast.expr, follow_names: bool = True) -> Iterator[ast.expr]:
        """What the expression may come to: either side of a condition, or what is assigned to a name."""
        if isinstance(node, ast.IfExp):
            yield from (each for side in (node.body, node.orelse) for each in self._alternatives(side, follow_names))
        elif isinstance(node, ast.BoolOp):
            yield from (each for side in node.values for each in self._alternatives(side, follow_names))
        elif isinstance(node, ast.Name) and follow_names:
            for value in self._assigned(node.id):
                yield from self._alternatives(value, follow_names=False)
        else:
            yield node

    def _assigned(self, name: str) -> Iterator[ast.expr]:
        statements = [*ast.iter_child_nodes(self.scopes[0]), *(ast.walk(self.scopes[-1]) if self.scopes[1:] else ())]
        for each in statements:
            if isinstance(each, ast.Assign) and getattr(each.targets[0], "id", None) == name:
                yield each.value


def _is_put_together(node: ast.expr) -> bool:
    is_method = isinstance(node, ast.Call) and getattr(node.func, "attr", "") in ("format", "join")
    return is_method or isinstance(node, (ast.JoinedStr, ast.BinOp))


def _as_template(node: ast.JoinedStr) -> str:
    """Each value is named after the last name in its expression."""
    template = ""
    names: set[str] = set()
    for part in node.values:
        if isinstance(part, ast.FormattedValue):
            expression = re.sub(r"'[^']*'|\"[^\"]*\"", "", ast.unparse(part.value))
            name = (re.findall(r"[A-Za-z]\w*", expression) or ["value"])[-1].lower()
            name += str(len(names)) if name in names else ""
            names.add(name)
            spec = part.format_spec and ast.unparse(part.format_spec)[2:-1]
            template += f"{{{name}:{'g' if '{' in spec else spec}}}" if spec else f"{{{name}}}"
        elif isinstance(part, ast.Constant):
            template += str(part.value).replace("{", "{{").replace("}", "}}")
    return template
