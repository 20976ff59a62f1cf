"""Takes docs/workbench.png. Run it from the repository's root, as docs/workbench.md says."""

from pathlib import Path

from harness.form import wait_for_result
from harness.pages import live_page

PICTURE = Path(__file__).parents[1] / "docs/workbench.png"

if __name__ == "__main__":
    with live_page(viewport={"width": 1360, "height": 812}, color_scheme="light") as page:
        wait_for_result(page)
        page.screenshot(path=PICTURE)
    print(f"{PICTURE}: {PICTURE.stat().st_size // 1000} kB")
