#include "cli/files.hpp"

#include <array>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <system_error>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "equicut/error.hpp"

namespace equicut::cli {
namespace {

constexpr std::size_t max_file_size = std::size_t{1} << 30U;

[[noreturn]] void fail_with_errno(std::string_view action) {
  throw InputError(fmt::format("cannot {}: {}", action, std::generic_category().message(errno)));
}

class Descriptor {
 public:
  Descriptor(int number, std::string_view action) : number_(number) {
    if (number < 0) fail_with_errno(action);
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { ::close(number_); }

  [[nodiscard]] int number() const { return number_; }

  void write(std::string_view text) const {
    while (!text.empty()) {
      const ssize_t written = ::write(number_, text.data(), text.size());
      if (written < 0 && errno != EINTR) fail_with_errno("write it");
      if (written > 0) text.remove_prefix(static_cast<std::size_t>(written));
    }
  }

 private:
  int number_;
};

// The file that a signal must not leave behind.
std::array<char, 4096> unfinished{};

extern "C" void discard_and_die(int signal) {
  ::unlink(unfinished.data());
  static_cast<void>(std::signal(signal, SIG_DFL));
  static_cast<void>(std::raise(signal));
}

void replace_file(const std::filesystem::path& target, std::string_view text, mode_t mode) {
  const std::string pattern = (target.parent_path() / ".equicut-XXXXXX").string();
  if (pattern.size() >= unfinished.size()) throw InputError("the path is too long");
  unfinished.at(pattern.copy(unfinished.data(), pattern.size())) = '\0';
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, discard_and_die) == SIG_IGN) static_cast<void>(std::signal(signal, SIG_IGN));
  }
  const Descriptor file(::mkstemp(unfinished.data()), "write it");
  try {
    file.write(text);
    if (::fchmod(file.number(), mode) != 0 || ::fsync(file.number()) != 0 ||
        ::rename(unfinished.data(), target.c_str()) != 0) {
      fail_with_errno("write it");
    }
  } catch (...) {
    ::unlink(unfinished.data());
    throw;
  }
}

}  // namespace

std::string read_file(const std::string& path) {
  const Descriptor file(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY), "read it");
  const auto require_size = [](std::size_t size) {
    if (size > max_file_size) throw LimitError(Limit::fixed, "the file is larger than the limit of 1 GB");
  };
  std::string text;
  if (struct stat status{}; ::fstat(file.number(), &status) == 0 && S_ISREG(status.st_mode)) {
    require_size(static_cast<std::size_t>(status.st_size));
    text.reserve(static_cast<std::size_t>(status.st_size));
  }
  std::array<char, 65536> buffer{};
  for (ssize_t count = 0; (count = ::read(file.number(), buffer.data(), buffer.size())) != 0;) {
    if (count < 0 && errno != EINTR) fail_with_errno("read it");
    if (count < 0) continue;
    require_size(text.size() + static_cast<std::size_t>(count));
    text.append(buffer.data(), static_cast<std::size_t>(count));
  }
  return text;
}

void write_file(const std::string& path, std::string_view text) {
  // A limit on file size should be an error like a full disk, not a sudden death.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  if (path == "-" || path == "/dev/stdout") return Descriptor(::dup(STDOUT_FILENO), "write it").write(text);
  struct stat status {};
  if (::stat(path.c_str(), &status) != 0) {
    const mode_t mask = ::umask(0);
    ::umask(mask);
    return replace_file(path, text, 0666U & ~mask);
  }
  // Opening it first also refuses a file that is read-only.
  const Descriptor existing(::open(path.c_str(), O_WRONLY), "write it");
  if (!S_ISREG(status.st_mode)) return existing.write(text);
  replace_file(std::filesystem::canonical(path), text, status.st_mode & 0777U);
}

}  // namespace equicut::cli
