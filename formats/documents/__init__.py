"""One small model of a document, and its writers: HTML, and the .docx that Word and LibreOffice edit."""
