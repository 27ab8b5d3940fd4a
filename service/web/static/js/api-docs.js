const target = document.getElementById("swagger");
const description = await (await fetch(target.dataset.description)).json();
const servers = [{ url: document.body.dataset.root }];
// Without a validator, Swagger UI sends the description nowhere.
SwaggerUIBundle({ spec: { ...description, servers }, domNode: target, validatorUrl: null });
