"""What single cells and headings say: text, times, dates and units."""
