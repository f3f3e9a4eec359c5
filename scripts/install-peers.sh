#!/usr/bin/env bash
# Installs the systems that Hibana is compared with: Spark 4.1, and Spark 3.5 with Spark NLP.
# Also the servers that remote storage is tested against: moto (S3) and Hadoop's mini cluster.
# With --bench, also the other LDA libraries: tomotopy, gensim, scikit-learn and MALLET; and wikiextractor.
# Needs Java 17, Maven and Python 3.10 or later. They go to $HIBANA_PEERS, outside the checkout.
set -euo pipefail
peers=${HIBANA_PEERS:-$HOME/.cache/hibana-peers}
mkdir -p "$peers"

python_peer() {
  local name=$1
  shift
  [ "$(cat "$peers/$name/installed" 2>/dev/null)" = "$*" ] && return
  python3 -m venv "$peers/$name"
  "$peers/$name/bin/pip" install --quiet "$@"
  echo "$*" >"$peers/$name/installed"
}

maven_peer() {
  local name=$1 pom
  pom=$(dirname "$0")/$name.pom.xml
  cmp -s "$pom" "$peers/$name/installed" && return
  rm -rf "${peers:?}/$name"
  mvn --quiet --batch-mode --file "$pom" dependency:copy-dependencies -DoutputDirectory="$peers/$name"
  cp "$pom" "$peers/$name/installed"
}

python_peer spark4 'pyspark[connect]==4.1.2' &
spark4=$!
python_peer spark3 pyspark==3.5.7 spark-nlp==5.5.3 numpy &
spark3=$!
maven_peer spark-nlp-jars
maven_peer hadoop-minicluster
python_peer moto 'moto[s3]==5.2.7' flask==3.1.3 flask-cors==6.0.5
wait "$spark4"
wait "$spark3"

if [ "${1:-}" = --bench ]; then
  python_peer python tomotopy gensim scikit-learn
  python_peer wikiextractor wikiextractor==3.1.0
  maven_peer mallet
fi
