# shellcheck shell=bash
# Sourced by the scripts that install what they need from Debian.

debian_release() {
  sed -n 's/^VERSION_CODENAME=//p' /etc/os-release 2>/dev/null || true
}

# Whether Debian's own Bazel is one that reads MODULE.bazel.
has_bazel_modules() {
  [[ -f /usr/share/bazel/embedded_tools/MODULE.bazel && $(command -v bazel) == /usr/bin/bazel ]]
}

# Takes Bazel's command, and then its arguments. These options go before the command.
bazel_startup=()
run_bazel() {
  local options=()
  ! has_bazel_modules || options=(--config=debian)
  bazel "${bazel_startup[@]}" "$1" "${options[@]}" "${@:2}" </dev/null
}

install_build_packages() {
  install_packages g++ pkg-config bazel-bootstrap bazel-bootstrap-data \
    libabsl-dev nlohmann-json3-dev libcli11-dev libminizip-dev zlib1g-dev libpugixml-dev "$@"
  ! has_bazel_modules || install_packages bazel-rules-java bazel-rules-shell
}

# The wheel takes its types from the installed office. Without one, Debian's type files do.
install_wheel_packages() {
  local types=(ure libreoffice-common)
  [[ ! ${UNOMAP_OFFICE-} ]] && ! compgen -G '/opt/libreoffice*/program/types.rdb' >/dev/null || types=()
  install_build_packages python3 libpython3-dev "${types[@]}" "$@"
}

# What the proofs, and the live tests of the client and the tap, need at run time.
office_packages=(ure ure-java liblibreoffice-java libreoffice-core libreoffice-dev
  libreoffice-calc libreoffice-writer libreoffice-impress libreoffice-draw libreoffice-math
  python3-uno python3-jsonschema jodconverter poppler-utils g++)

# LibreOffice, PHP and Ice are the peers that the tests and the benchmarks compare with.
install_test_packages() {
  local older=()
  [[ $(debian_release) != bookworm ]] || older=(unoconv)
  install_build_packages libgtest-dev libgmock-dev librapidcheck-dev \
    libbenchmark-dev default-jdk-headless bsdutils junit4 zip groff-base zsh libpython3-dev python3-venv \
    "${office_packages[@]}" "${older[@]}" \
    php-cli php-dev php-fpm valgrind php-zeroc-ice zeroc-ice-compilers zeroc-ice-slice "$@"
}

# Installs those of the packages that are missing, and says so on standard error.
install_packages() {
  install_missing "$@" || return
  # A Bazel that is running then looks at the system anew; see system.bzl.
  UNOMAP_INSTALLED=$(stat -c %y /var/lib/dpkg/status 2>/dev/null || true)
  export UNOMAP_INSTALLED
}

install_missing() {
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
