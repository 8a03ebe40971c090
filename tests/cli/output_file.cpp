#include <unistd.h>

#include "tests/support/shell.hpp"

namespace equicut::test {
BOOST_FIXTURE_TEST_SUITE(test_cli_output_file, Shell)

BOOST_AUTO_TEST_CASE(output_is_written_whole_or_not_at_all) {
  const std::string divide = "equicut divide examples/data/machine_time.csv --format html -o ";
  write("old.html", "old");
  expect("ulimit -f 4; " + divide + "old.html", 2, {"old.html", "cannot write"});
  BOOST_CHECK_EQUAL(read("old.html"), "old");
  BOOST_CHECK_EQUAL(run("ls -A | grep -c equicut").out, "0\n");
  expect(divide + "/dev/full", 2, {"No space"});
  expect(divide + "- >/dev/full", 2, {"No space"});
  expect("ln -s old.html link.html && " + divide + "link.html && test -L link.html", 0);
  BOOST_CHECK(read("old.html").starts_with("<!DOCTYPE"));
}

BOOST_AUTO_TEST_CASE(output_keeps_what_the_target_is) {
  const std::string write_to = "equicut interim --agents 1 --items 1 -o ";
  for (const std::string target : {"/dev/fd/3 3>>log", "/dev/stderr 2>>log", "/proc/self/fd/1 >>log"}) {
    write("log", "earlier\n");
    expect(write_to + target, 0);
    BOOST_CHECK_MESSAGE(read("log").starts_with("earlier\nThe probability"), target);
  }
  expect("ln -s new dangling && " + write_to + "dangling && test -L dangling && test -s new", 0);
  expect("ln -s loop loop && " + write_to + "loop", 2, {"circle"});

  write("one", std::string(1000, 'x'));
  expect("ln one two && " + write_to + "one && cmp one two && cmp one new", 0);
  expect("ulimit -f 4; equicut interim --agents 50 --items 50 -o one", 2, {"cannot write"});
  BOOST_CHECK_EQUAL(read("two"), read("new"));

  // Root may write anywhere, so it runs the command as somebody else.
  const bool root = ::geteuid() == 0;
  if (root) expect("chown 123:456 log && " + write_to + "log && stat -c %u:%g log", 0, {"123:456"});
  expect("mkdir locked && touch locked/f && chmod 555 locked && " +
             std::string(root ? "setpriv --inh-caps=-dac_override --bounding-set=-dac_override " : "") +
             write_to + "locked/f; chmod 755 locked && cmp locked/f new",
         0);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
