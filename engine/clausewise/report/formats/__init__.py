"""Sets the content of a report as HTML, PDF, Word or Markdown."""
