#include <iostream>

#include "cli/context.hpp"

namespace equicut::cli {
namespace {

Exit complain(Exit status, const std::string& message) {
  std::cerr << "equicut: " << detail::printable(message) << '\n';
  return status;
}

std::string remedy(Limit limit) {
  switch (limit) {
    case Limit::memory:
      return " (--max-memory MB raises the limit)";
    case Limit::budget:
      return " (--budget N raises the budget)";
    case Limit::fixed:
      break;
  }
  return "";
}

Exit run(int count, const char* const* words) {
  try {
    const std::vector commands{divide_command(),  allocate_command(), check_command(),      split_command(),
                               perfect_command(), audit_command(),    neutralise_command(), interim_command(),
                               verify_command(),  convert_command()};
    auto invocation = parse_command_line(commands, count, words);
    if (!invocation) return Exit::done;
    const Command& command = *invocation->command;
    Context context(std::move(*invocation));
    return command.run(context);
  } catch (const LimitError& error) {
    return complain(Exit::over_limit, error.what() + remedy(error.limit()));
  } catch (const std::bad_alloc&) {
    return complain(Exit::over_limit, "out of memory");
  } catch (const std::exception& error) {
    return complain(Exit::bad_input, error.what());
  }
}

}  // namespace
}  // namespace equicut::cli

int main(int count, char** words) { return static_cast<int>(equicut::cli::run(count, words)); }
