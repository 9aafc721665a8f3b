# From the project's root:
#   docker build -f docker/Dockerfile -t matchproof .
#   docker run --rm -v "$PWD:/data" --user "$(id -u):$(id -g)" matchproof certify FILE

# OR-Tools' native code needs glibc, which rules out Alpine.
ARG BASE=debian:bookworm-slim

FROM $BASE AS build
RUN mkdir -p /usr/share/man/man1 \
 && apt-get update \
 && apt-get install -y --no-install-recommends openjdk-17-jdk-headless maven unzip
WORKDIR /source
COPY . .
RUN mvn -B -Dmaven.test.skip -Dmaven.javadoc.skip package \
 && unzip -q target/matchproof-*.zip -d /unpacked \
 && mv /unpacked/matchproof-* /opt/matchproof \
 && rm /opt/matchproof/lib/ortools-darwin-* /opt/matchproof/lib/ortools-win32-*

FROM $BASE
RUN mkdir -p /usr/share/man/man1 \
 && apt-get update \
 && apt-get install -y --no-install-recommends openjdk-17-jre-headless \
 && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/matchproof /opt/matchproof
ENV LANG=C.UTF-8 PATH=/opt/matchproof/bin:$PATH
# The first start archives the classes and unpacks the solvers, so containers start at once.
RUN matchproof solve /opt/matchproof/instances/tjoin/petersen.json --method ilp \
 && useradd --uid 1000 --no-create-home matchproof \
 && install -d -o matchproof -g matchproof /data
USER 1000:1000
WORKDIR /data
ENTRYPOINT ["matchproof"]
CMD ["--help"]
