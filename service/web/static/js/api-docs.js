const target = document.getElementById("swagger");
// Without a validator, Swagger UI sends the description nowhere.
SwaggerUIBundle({ url: target.dataset.description, domNode: target, validatorUrl: null });
