FROM python:3.12-slim AS build
RUN python -m venv /opt/changeover
COPY . /src
RUN /opt/changeover/bin/pip install --no-cache-dir /src

FROM python:3.12-slim
RUN useradd --uid 10001 --user-group --create-home changeover \
    && install -d -o changeover -g changeover /var/lib/changeover /var/cache/changeover
COPY --from=build /opt/changeover /opt/changeover
ENV PATH=/opt/changeover/bin:$PATH \
    CHANGEOVER_HOME=/var/lib/changeover \
    NUMBA_CACHE_DIR=/var/cache/changeover \
    PYTHONUNBUFFERED=1
USER changeover
WORKDIR /home/changeover
# The kernels are for the processor that builds the image. Another kind compiles its own.
RUN python -m changeover._solvers.compile_ahead
CMD ["changeover", "--help"]
