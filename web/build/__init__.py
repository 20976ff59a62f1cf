"""The build of the page: build.py calls `site.build`."""
