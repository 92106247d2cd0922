# shellcheck shell=bash
# Sourced by the scripts that install what they need from Debian.

install_build_packages() {
  install_packages g++ pkg-config bazel-bootstrap bazel-bootstrap-data \
    libabsl-dev nlohmann-json3-dev libcli11-dev libminizip-dev zlib1g-dev libpugixml-dev "$@"
}

# LibreOffice, PHP and Ice are the peers that the tests and the benchmarks compare with.
install_test_packages() {
  install_build_packages libgtest-dev libgmock-dev librapidcheck-dev \
    libbenchmark-dev default-jdk-headless python3-jsonschema bsdutils \
    ure ure-java liblibreoffice-java libreoffice-core libreoffice-dev \
    libreoffice-calc libreoffice-writer libreoffice-impress libreoffice-draw libreoffice-math \
    python3-uno unoconv jodconverter poppler-utils junit4 zip groff-base zsh \
    php-cli php-dev php-fpm valgrind php-zeroc-ice zeroc-ice-compilers zeroc-ice-slice "$@"
}

# Installs those of the packages that are missing, and says so on standard error.
install_packages() {
  local missing=() package as_root=()
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian. Make sure that you have: $*" >&2
    return 0
  fi
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  echo "Installing: ${missing[*]}" >&2
  if ((EUID != 0)); then
    as_root=(sudo)
    # Without a terminal, nobody is there to type a password.
    [[ -t 0 && -t 2 ]] || as_root+=(--non-interactive)
  fi
  local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive
    apt-get -qq -o DPkg::Lock::Timeout=300 -o Dpkg::Use-Pty=0)
  # One stale source need not stop the installation.
  "${apt[@]}" update </dev/null >&2 || true
  if ! "${apt[@]}" install -y --no-install-recommends "${missing[@]}" </dev/null >/dev/null; then
    echo "Could not install them. As root, run: apt-get install ${missing[*]}" >&2
    return 2
  fi
}
