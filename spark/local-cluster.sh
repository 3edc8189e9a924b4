# shellcheck shell=bash
# A standalone Spark master and two workers of one core each, as processes on this machine, for bash scripts to source.
# It needs the jars of `./mvnw -Pspark package`. Everything listens on 127.0.0.1 alone, on ports that the system picks.
#
# start_cluster sets $work, a scratch folder, and $master and $workers, the process ids. All end when the script does.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
export SPARK_HOME=$root/spark/target/spark-home SPARK_SCALA_VERSION=2.13
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
spark_java=("$java" "@$root/spark/java-options" -cp "$SPARK_HOME/jars/*")

fail() {
    tail -n 30 "$work"/*.log >&2
    echo "$0: $*" >&2
    exit 1
}

# Tries a command five times a second, for up to three minutes.
await() {
    local deadline=$((SECONDS + 180))
    until "$@"; do
        ((SECONDS < deadline)) || fail "gave up waiting for: $*"
        sleep 0.2
    done
}

children_of() {
    ps -A -o pid= -o ppid= | awk -v parent="$1" '$2 == parent { print $1 }'
}

random_key() {
    od -An -N32 -tx1 /dev/urandom | tr -d ' \n'
}

start_daemon() {
    local log=$1 class=$2
    shift 2
    : >"$work/$log.log"
    "${spark_java[@]}" -Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "org.apache.spark.deploy.$class" \
        --host 127.0.0.1 --port 0 --webui-port 0 --properties-file "$work/spark.conf" "$@" >>"$work/$log.log" 2>&1 &
}

start_cluster() {
    work=$(mktemp -d)
    trap stop_cluster EXIT
    export SPARK_LOCAL_DIRS=$work/local SPARK_CONF_DIR=$work
    # The secret keeps other users of the machine out. A master and a worker have no switch for their web pages, so
    # those ask for a token, signed with a key that is used for nothing else: they refuse every request.
    cat >"$work/spark.conf" <<SETTINGS
spark.authenticate true
spark.authenticate.secret $(random_key)
spark.master.rest.enabled false
spark.ui.enabled false
spark.ui.filters org.apache.spark.ui.JWSFilter
spark.org.apache.spark.ui.JWSFilter.param.secretKey $(random_key)
spark.driver.host 127.0.0.1
spark.driver.bindAddress 127.0.0.1
spark.executor.extraJavaOptions -XX:+UseSerialGC
SETTINGS
    start_daemon master master.Master
    master=$!
    await grep -q 'New state: ALIVE' "$work/master.log"
    url=$(grep -om1 'spark://127\.0\.0\.1:[0-9]*' "$work/master.log")
    workers=()
    for name in worker-1 worker-2; do
        start_daemon $name worker.Worker --cores 1 --memory 1g --work-dir "$work/$name" "$url"
        workers+=($!)
    done
    for name in worker-1 worker-2; do
        await grep -q 'Successfully registered with master' "$work/$name.log"
    done
}

# A worker ends its executors as it goes.
stop_cluster() {
    local ours
    ours=$(jobs -p)
    # shellcheck disable=SC2086
    if [ -n "$ours" ]; then kill $ours 2>/dev/null || true; fi
    wait
    rm -rf "$work"
}

# Takes the place of its shell, so call it in parentheses or with &; then $! is the driver.
submit() {
    exec "${spark_java[@]}" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 org.apache.spark.deploy.SparkSubmit \
        --master "$url" --properties-file "$work/spark.conf" "$root/spark/target/firstpassage-spark.jar" "$@"
}

run_locally() {
    "$java" -XX:+UseParallelGC -jar "$root/cli/target/firstpassage.jar" "$@"
}
