#define BOOST_TEST_MODULE equicut
#include <boost/test/unit_test.hpp>
