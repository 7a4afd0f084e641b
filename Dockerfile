FROM python:3.11-slim-bookworm AS build
WORKDIR /source
COPY constraints.txt pyproject.toml README.md ./
COPY bot bot
COPY core core
RUN python -m venv /opt/fvbot \
    && /opt/fvbot/bin/pip install --no-cache-dir -c constraints.txt ".[postgres]"

FROM python:3.11-slim-bookworm
COPY --from=build /opt/fvbot /opt/fvbot
ENV PATH=/opt/fvbot/bin:$PATH \
    XDG_DATA_HOME=/data \
    LISTEN_HOST=0.0.0.0 \
    PORT=8080
RUN useradd --uid 10001 --create-home --no-log-init fvbot && install -d -o fvbot /data
USER 10001
WORKDIR /home/fvbot
# Proves the install, and builds matplotlib's font list ahead of the first start.
RUN fvbot ask "fv 10000 6% 15y" --chart chart.jpg && rm chart.jpg
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=30s CMD ["python", "-c", "import http.client, os; c = http.client.HTTPConnection('127.0.0.1', int(os.environ['PORT']), timeout=5); c.request('GET', '/healthz'); exit(c.getresponse().status != 200)"]
CMD ["fvbot", "run"]
