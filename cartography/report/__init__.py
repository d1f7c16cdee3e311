"""The draft of the "relazione illustrativa": from the results of a study to a document, a module a chapter."""
