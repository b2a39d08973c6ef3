"""Headless Chromium, driven through ChromeDriver's WebDriver protocol."""

import base64
import json
import os
import re
import shutil
import subprocess
import urllib.request

QUIET = "gpu quic background-networking component-update sync dev-shm-usage".split()
KEYS = {
    "left": "\ue012",
    "right": "\ue014",
    "down": "\ue015",
    "home": "\ue011",
    "end": "\ue010",
    "page-down": "\ue00f",
    "page-up": "\ue00e",
    "tab": "\ue004",
    "shift": "\ue008",
}


class Chromium:
    def __init__(self, profile):
        self.driver = subprocess.Popen(
            ["chromedriver", "--port=0"], stdout=subprocess.PIPE, text=True
        )
        port = next(
            found[1]
            for line in self.driver.stdout
            if (found := re.search(r"successfully on port (\d+)", line))
        )
        self.address = f"http://127.0.0.1:{port}/session"
        self.opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        arguments = ["--headless", "--no-first-run", f"--user-data-dir={profile}"]
        arguments += [f"--disable-{feature}" for feature in QUIET]
        arguments += ["--no-sandbox"] * (os.geteuid() == 0)  # it refuses to start as root otherwise
        options = {
            "args": arguments,
            "binary": os.environ.get("CHROMIUM") or shutil.which("chromium"),
        }
        wanted = {"goog:chromeOptions": options, "goog:loggingPrefs": {"browser": "ALL"}}
        self.address += "/" + self.ask("", capabilities={"alwaysMatch": wanted})["sessionId"]

    def ask(self, path, method="POST", **body):
        data = json.dumps(body).encode() if method == "POST" else None
        request = urllib.request.Request(self.address + path, data, method=method)
        with self.opener.open(request, timeout=120) as response:
            return json.load(response)["value"]

    def close(self):
        self.ask("", "DELETE")
        self.driver.terminate()
        self.driver.wait()

    def open(self, path, width=1366, height=768, scheme="light", fragment=""):
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        media = {"features": [{"name": "prefers-color-scheme", "value": scheme}]}
        self.ask("/goog/cdp/execute", cmd="Emulation.setDeviceMetricsOverride", params=size)
        self.ask("/goog/cdp/execute", cmd="Emulation.setEmulatedMedia", params=media)
        self.ask("/url", url="about:blank")
        self.ask("/url", url=path.resolve().as_uri() + fragment)

    def script(self, code, *arguments):
        return self.ask("/execute/sync", script=code, args=list(arguments))

    def texts(self, selector):
        return self.script(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector
        )

    def text(self, selector):
        return "".join(self.texts(selector))

    def point(self, selector, then=()):
        """Moves the mouse to the element. Rows are remade on scrolling, so this goes by position."""
        x, y = self.script(
            "const box = document.querySelector(arguments[0]).getBoundingClientRect();"
            "return [box.x + Math.min(box.width / 2, 150), box.y + box.height / 2]",
            selector,
        )
        moves = [{"type": "pointerMove", "x": round(x), "y": round(y)}, *then]
        self.ask("/actions", actions=[{"type": "pointer", "id": "mouse", "actions": moves}])

    def click(self, selector):
        self.point(selector, [{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp")])

    def press(self, *keys):
        """Holds the keys down together."""
        moves = [
            {"type": kind, "value": KEYS.get(key, key)}
            for kind in ("keyDown", "keyUp")
            for key in keys
        ]
        self.ask("/actions", actions=[{"type": "key", "id": "keyboard", "actions": moves}])

    def complaints(self):
        """Uncaught errors, and anything that the page tried to fetch."""
        return [
            entry["message"]
            for entry in self.ask("/se/log", type="browser")
            if entry["level"] == "SEVERE"
        ]

    def screenshot(self, path):
        path.write_bytes(base64.b64decode(self.ask("/screenshot", "GET")))
