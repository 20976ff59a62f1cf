"""Files for other programs: CSV for spreadsheets, DXF for CAD."""
