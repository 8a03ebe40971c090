#include <iostream>

#include "cli/context.hpp"

namespace equicut::cli {
namespace {

Exit complain(Exit status, const std::string& message) {
  // Each piece of advice has a line of its own. No other line break gets through.
  std::cerr << "equicut: ";
  for (std::size_t at = 0, end = 0; at < message.size(); at = end + 1) {
    end = std::min(message.find("\n  --", at), message.size());
    std::cerr << printable(message.substr(at, end - at)) << '\n';
  }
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

// GMP cannot recover from a failed allocation, and would abort.
void* or_out_of_memory(void* block) {
  if (block != nullptr) return block;
  std::cerr << "equicut: out of memory\n";
  std::_Exit(static_cast<int>(Exit::over_limit));
}

Exit run(int count, const char* const* words) {
  mp_set_memory_functions(
      [](std::size_t size) { return or_out_of_memory(std::malloc(size)); },
      [](void* block, std::size_t, std::size_t size) { return or_out_of_memory(std::realloc(block, size)); },
      nullptr);
  try {
    std::vector<Command> commands = dividing_commands();
    for (Command& command : incentive_commands()) commands.push_back(std::move(command));
    auto invocation = parse_command_line(commands, count, words);
    if (!invocation) return Exit::done;
    const Command& command = *invocation->command;
    Context context(std::move(*invocation));
    return context.run(command);
  } catch (const LimitError& error) {
    return complain(Exit::over_limit, error.what() + remedy(error.limit()));
  } catch (const SelfCheckError& error) {
    return complain(Exit::fails, error.what() + std::string("; this is a fault in Equicut"));
  } catch (const IrrationalError&) {
    return complain(Exit::bad_input,
                    "this takes rational numbers and rational cuts only, so no sqrt and no algebraic split");
  } catch (const std::bad_alloc&) {
    return complain(Exit::over_limit, "out of memory");
  } catch (const std::exception& error) {
    return complain(Exit::bad_input, error.what());
  }
}

}  // namespace
}  // namespace equicut::cli

int main(int count, char** words) { return static_cast<int>(equicut::cli::run(count, words)); }
