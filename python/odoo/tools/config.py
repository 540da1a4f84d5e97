"""The server's options. Tyto reads no configuration file, so they are those of a plain development server."""

from typing import Any


class Config:
    def __init__(self) -> None:
        self.misc: dict[str, dict[str, Any]] = {}
        self.options: dict[str, Any] = {
            "addons_path": "/addons",
            "admin_passwd": "admin",
            "data_dir": "/tmp",
            "db_name": "tyto",
            "dbfilter": "",
            "dev_mode": [],
            "http_port": 8069,
            "init": {},
            "list_db": True,
            "log_level": "info",
            "max_cron_threads": 0,
            "proxy_mode": False,
            "server_wide_modules": "base,web",
            "test_enable": False,
            "test_file": "",
            "test_tags": None,
            "update": {},
            "without_demo": False,
            "workers": 0,
        }

    def __getitem__(self, name: str) -> Any:
        return self.options[name]

    def __setitem__(self, name: str, value: object) -> None:
        self.options[name] = value

    def get(self, name: str, default: Any = None) -> Any:
        return self.options.get(name, default)

    def get_misc(self, section: str, name: str, default: Any = None) -> Any:
        return self.misc.get(section, {}).get(name, default)

    def filestore(self, dbname: str) -> str:
        return f"{self['data_dir']}/filestore/{dbname}"


config = Config()
