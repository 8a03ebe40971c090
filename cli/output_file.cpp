#include <array>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <system_error>

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/context.hpp"
#include "equicut/error.hpp"

#ifdef __linux__
#include <sys/xattr.h>
#endif
#include <charconv>
#include <optional>

#include <sys/resource.h>

#include "equicut/messages.hpp"

namespace equicut::cli {
namespace {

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

// Whether a new file could have all that the old one has, apart from its owner and mode.
bool is_ordinary(const Descriptor& file, const struct stat& status) {
#ifdef __linux__
  if (::fgetxattr(file.number(), "system.posix_acl_access", nullptr, 0) > 0) return false;
#endif
  return status.st_nlink == 1;
}

// Writes a new file beside the target, and renames it. Returns false, with errno set, if the folder or the
// owner of the `old` file does not allow that.
bool replace_file(const std::filesystem::path& target, std::string_view text, const struct stat* old) {
  const std::string pattern = (target.parent_path() / ".equicut-XXXXXX").string();
  if (pattern.size() >= unfinished.size()) throw InputError("the path is too long");
  unfinished.at(pattern.copy(unfinished.data(), pattern.size())) = '\0';
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, discard_and_die) == SIG_IGN) static_cast<void>(std::signal(signal, SIG_IGN));
  }
  const mode_t mask = ::umask(0);
  ::umask(mask);
  const int number = ::mkstemp(unfinished.data());
  if (number < 0) return false;
  const Descriptor file(number, "write it");
  try {
    if (old == nullptr || ::fchown(number, old->st_uid, old->st_gid) == 0) {
      file.write(text);
      if (::fchmod(number, old == nullptr ? 0666U & ~mask : old->st_mode & 07777U) != 0 ||
          ::fsync(number) != 0) {
        fail_with_errno("write it");
      }
      if (::rename(unfinished.data(), target.c_str()) == 0) return true;
    }
  } catch (...) {
    ::unlink(unfinished.data());
    throw;
  }
  ::unlink(unfinished.data());
  return false;
}

// The end of the text is written first. So a full disk or a limit on size shows while the old text is whole.
void overwrite_file(const Descriptor& file, std::string_view text, off_t old_size) {
  if (rlimit limit{}; ::getrlimit(RLIMIT_FSIZE, &limit) == 0 && text.size() > limit.rlim_cur) {
    errno = EFBIG;
    fail_with_errno("write it");
  }
  sigset_t all;
  sigset_t before;
  ::sigfillset(&all);
  ::pthread_sigmask(SIG_BLOCK, &all, &before);
  const std::size_t shared = std::min(text.size(), static_cast<std::size_t>(old_size));
  try {
    ::lseek(file.number(), old_size, SEEK_SET);
    file.write(text.substr(shared));
  } catch (const InputError&) {
    if (::ftruncate(file.number(), old_size) != 0) fail_with_errno("restore it");
    throw;
  }
  ::lseek(file.number(), 0, SEEK_SET);
  file.write(text.substr(0, shared));
  if (::ftruncate(file.number(), static_cast<off_t>(text.size())) != 0) fail_with_errno("write it");
  ::pthread_sigmask(SIG_SETMASK, &before, nullptr);
}

// The open descriptor that a path such as /dev/fd/3 names.
std::optional<int> descriptor_named(const std::filesystem::path& path) {
  std::error_code ignored;
  const std::string name = path.filename().string();
  int number = 0;
  if (std::from_chars(name.data(), name.data() + name.size(), number).ptr != name.data() + name.size()) {
    return std::nullopt;
  }
  for (const char* folder : {"/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"}) {
    if (!name.empty() && std::filesystem::equivalent(path.parent_path() / ".", folder, ignored))
      return number;
  }
  return std::nullopt;
}

// Where a chain of links ends, whether or not there is a file.
std::filesystem::path end_of_links(std::filesystem::path path) {
  constexpr int most_links = 40;
  std::error_code ignored;
  for (int links = 0; !descriptor_named(path) && std::filesystem::is_symlink(path, ignored); ++links) {
    if (links == most_links) throw InputError("cannot write it: its links go round in a circle");
    path = path.parent_path() / std::filesystem::read_symlink(path);
  }
  return path;
}

void write_to(const std::string& path, std::string_view text) {
  // A limit on file size should be an error like a full disk, not a sudden death.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  const std::filesystem::path target = end_of_links(path);
  // An open descriptor keeps its position, and whether it appends.
  if (const auto number = path == "-" ? STDOUT_FILENO : descriptor_named(target)) {
    return Descriptor(::dup(*number), "write it").write(text);
  }
  struct stat status {};
  if (::stat(path.c_str(), &status) != 0) {
    if (!replace_file(target, text, nullptr)) fail_with_errno("write it");
    return;
  }
  // Opening it first also refuses a file that is read-only.
  const Descriptor existing(::open(path.c_str(), O_WRONLY), "write it");
  if (!S_ISREG(status.st_mode)) return existing.write(text);
  if (!is_ordinary(existing, status) || !replace_file(target, text, &status)) {
    overwrite_file(existing, text, status.st_size);
  }
}

}  // namespace

void write_file(const std::string& path, std::string_view text) {
  at_place([&] { return path == "-" ? "standard output" : path; }, [&] { write_to(path, text); });
}

}  // namespace equicut::cli
