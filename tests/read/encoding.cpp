#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_read_encoding)

BOOST_AUTO_TEST_CASE(the_last_letter_of_a_recoded_file_is_kept) {
  check_throws([] { read_cake("day,Ann\nMon,1\nTue,2e", {.encoding = "windows-1258"}); }, {"2e"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
