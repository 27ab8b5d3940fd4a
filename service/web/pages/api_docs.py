"""The API's reference, drawn by Swagger UI from the OpenAPI description."""

from fastapi import APIRouter, Request, Response

from service.web.rendering import page

router = APIRouter()


@router.get("/docs")
def api_docs(request: Request) -> Response:
    return page(request, "api_docs.html")
