# Installs and starts what the tests need beyond npm, and tells them where it is.

install_unless_found() {
  command -v "$1" >/dev/null && return
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$2" >/dev/null
}

# Usage: start_unless "CHECK" START...
start_unless() {
  local check=$1
  shift
  $check >/dev/null 2>&1 && return
  "$@"
  for _ in $(seq 60); do
    $check >/dev/null 2>&1 && return
    sleep 1
  done
  echo "Still failing after a minute: $check" >&2
  return 1
}

install_unless_found chromium chromium

start_unless "pg_isready -h 127.0.0.1" pg_ctlcluster --skip-systemctl-redirect "$(ls /etc/postgresql)" main start
start_unless "mariadb-admin ping" start-stop-daemon --start --oknodo --background --exec /usr/sbin/mariadbd
start_unless "redis-cli ping" redis-server --daemonize yes --bind 127.0.0.1 --save "" --appendonly no

export KINGPOST_TEST_POSTGRES_URL=${KINGPOST_TEST_POSTGRES_URL:-postgres://root@127.0.0.1/test}
export KINGPOST_TEST_MYSQL_URL=${KINGPOST_TEST_MYSQL_URL:-mysql://root@127.0.0.1/test}
export KINGPOST_TEST_REDIS_URL=${KINGPOST_TEST_REDIS_URL:-redis://127.0.0.1}
