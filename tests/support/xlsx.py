import io


def saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
