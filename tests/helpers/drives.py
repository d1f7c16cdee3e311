"""A real file system that runs out of room."""

import shutil
import subprocess


class Drive:
    def __init__(self, path):
        self.path = path
        path.mkdir()
        subprocess.run(["mount", "-t", "tmpfs", "-o", "size=200m", "tmpfs", path], check=True)

    def leave_free(self, n_bytes):
        self._remount(f"size={shutil.disk_usage(self.path).used + n_bytes}")

    def make_read_only(self, is_read_only=True):
        self._remount("ro" if is_read_only else "rw")

    def close(self):
        subprocess.run(["umount", "--lazy", self.path], check=True)

    def _remount(self, option):
        subprocess.run(["mount", "--options-mode", "ignore", "-o", f"remount,{option}", self.path], check=True)
