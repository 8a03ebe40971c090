#include "equicut/land/read.hpp"

#include <random>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tests/support/check.hpp"

namespace equicut::test {
BOOST_AUTO_TEST_SUITE(test_land_read)

namespace {

using Options = land::ReadOptions;
constexpr auto planar = Options::Coordinates::planar;
const std::string square = "[[0,0],[4,0],[4,4],[0,4],[0,0]]";

std::string polygon(const std::string& rings) {
  return R"({"type":"Polygon","coordinates":[)" + rings + "]}";
}

std::string feature(const std::string& geometry, const std::string& properties = "") {
  return R"({"type":"Feature","properties":{)" + properties + R"(},"geometry":)" + geometry + "}";
}

std::string collection(const std::vector<std::string>& features, const std::string& crs = "") {
  return fmt::format(R"({{"features":[{}],{}"type":"FeatureCollection"}})", fmt::join(features, ","),
                     crs.empty() ? "" : R"("crs":{"type":"name","properties":{"name":")" + crs + R"("}},)");
}

land::Instance flat(const std::string& text) {
  return land::read_land(text, {.equal = 2, .coordinates = planar});
}
land::Instance unflagged(const std::string& text) { return land::read_land(text, {.equal = 2}); }
Rational first_area(const land::Instance& instance) { return land::area(instance.features.at(0).region); }

land::Instance valued(const std::string& properties, Options options) {
  options.coordinates = planar;
  return land::read_land(feature(polygon(square), properties), options);
}

}  // namespace

BOOST_AUTO_TEST_CASE(reads_exact_corners_in_either_winding) {
  const auto instance =
      flat(polygon("[[0.1,0,7],[0.1,4],[0.1,4],[4e0,4],[4,0],[0.10,0]],[[1,1],[2,1],[2,2],[1,1]]"));
  const land::Region expected{{{{q("0.1"), 0}, {4, 0}, {4, 4}, {q("0.1"), 4}}, {{{1, 1}, {2, 2}, {2, 1}}}}};
  BOOST_CHECK(instance.features.at(0).region == expected);
  BOOST_CHECK_EQUAL(instance.names.at(1), "agent 2");
  BOOST_CHECK(instance.rates.empty());
}

BOOST_AUTO_TEST_CASE(overlapping_parts_of_a_feature_count_once) {
  const std::string parts =
      polygon(square) + R"(,{"type":"MultiPolygon","coordinates":[[[[2,2],[6,2],[6,6],[2,6],[2,2]]]]})";
  BOOST_CHECK_EQUAL(first_area(flat(R"({"type":"GeometryCollection","geometries":[)" + parts + "]}")), 28);
}

BOOST_AUTO_TEST_CASE(rings_may_touch) {
  BOOST_CHECK_EQUAL(
      first_area(flat(polygon(square + ",[[0,2],[2,1],[2,3],[0,2]],[[2,2],[4,4],[3,2],[2,2]]"))), 13);
  BOOST_CHECK_EQUAL(first_area(flat(polygon("[[0,0],[4,0],[4,4],[2,0],[0,4],[0,0]]"))), 8);
  BOOST_CHECK_EQUAL(first_area(flat(polygon("[[0,0],[4,0],[6,0],[4,0],[4,4],[0,0]]"))), 8);
}

BOOST_AUTO_TEST_CASE(names_the_feature_and_place_of_a_bad_shape) {
  const auto refuses = [](const std::string& geometry, std::string_view words) {
    check_throws(
        [&] {
          flat(collection({feature(polygon(square)), feature(geometry)}));
        },
        {"feature 2: ", words});
  };
  refuses(polygon("[[0,0],[3,3],[3,0],[0,3],[0,0]]"), "crosses itself at (1.5, 1.5)");
  refuses(polygon("[[0,0],[1,1],[4,4],[4,-2],[1,1],[0,2],[0,0]]"), "crosses itself at (1, 1)");
  refuses(polygon("[[0,0],[4,0],[4,4],[2,-1e-30],[0,4],[0,0]]"), "crosses itself at (2, 0)");
  refuses(polygon("[[0,0],[4,0],[4,4]]"), "not closed: it starts at (0, 0) and ends at (4, 4)");
  refuses(polygon(square + ",[[5,1],[6,1],[6,2],[5,1]]"), "outside its polygon at (5, 1)");
  refuses(polygon(square + ",[[3,1],[6,1],[3,4],[3,1]]"), "outer ring at (4, 1)");
  refuses(polygon(square + ",[[1,1],[3,1],[3,3],[1,1]],[[2,1.5],[2.5,1.5],[2.5,2],[2,1.5]]"),
          "holes overlap at (2, 1.5)");
  refuses(R"({"type":"Point","coordinates":[1.5,2]})", "Point at (1.5, 2)");
  refuses(R"({"type":"MultiLineString","coordinates":[[[7,8],[1,2]]]})", "MultiLineString at (7, 8)");
  refuses(polygon(R"([[0,0],[4,"0"],[4,4],[0,0]])"), "after (0, 0): expected a number");
  refuses(polygon("[[0,0],[4],[4,4],[0,0]]"), "needs two numbers");
  refuses(R"({"type":"Polygon"})", "coordinates");
}

BOOST_AUTO_TEST_CASE(an_accepted_polygon_winds_once) {
  std::mt19937 random(1);
  int accepted = 0;
  for (int trial = 0; trial < 2000; ++trial) {
    std::vector<std::string> rings(1 + random() % 2);
    for (std::string& ring : rings) {
      std::vector<std::string> corners(3 + random() % 4);
      for (std::string& corner : corners) {
        const auto x = random() % 4;
        corner = fmt::format("[{},{}]", x, random() % 4);
      }
      ring = fmt::format("[{},{}]", fmt::join(corners, ","), corners[0]);
    }
    try {
      const land::Region region =
          flat(polygon(fmt::format("{}", fmt::join(rings, ",")))).features.at(0).region;
      BOOST_CHECK_EQUAL(land::area(land::merged(land::rings_of(region))), land::area(region));
      ++accepted;
    } catch (const InputError&) {
    }
  }
  BOOST_CHECK_GT(accepted, 200);
}

BOOST_AUTO_TEST_CASE(leaves_out_empty_features) {
  const auto instance =
      flat(collection({feature("null"), feature(polygon("")), feature(polygon("[[0,0],[1,1],[2,2],[0,0]]")),
                       feature(polygon(square + "," + square)), feature(polygon(square))}));
  BOOST_CHECK_EQUAL(instance.features.at(0).name, "feature 5");
  check_has(instance.summary, {"left out features 1, 2, 3 and 4"});
  check_throws([] { flat(collection({})); }, {"no land"});
}

BOOST_AUTO_TEST_CASE(reads_rates_and_totals) {
  const std::string properties = R"("a":0.1,"b":"8","c,d":2,"\u00e9":null)";
  const auto rates = valued(properties, {.agents = {"b, a", "c,d"}, .values = Options::Values::rates});
  BOOST_CHECK((rates.names == std::vector<std::string>{"b", "a", "c,d"}));
  BOOST_CHECK_EQUAL(rates.rates.at(1).at(0), q("1/10"));
  const auto totals = valued(properties, {.agents = {"b,é"}, .values = Options::Values::totals, .fill = 4});
  BOOST_CHECK_EQUAL(totals.rates.at(0).at(0), q("1/2"));
  BOOST_CHECK_EQUAL(totals.rates.at(1).at(0), q("1/4"));
  check_has(totals.summary, {"filled 1 value with 4"});
}

BOOST_AUTO_TEST_CASE(asks_about_agents_and_values) {
  const std::string properties = R"("wheat":1,"owner":"Ann","debt":-2,"gap":null,"zero":0)";
  const auto with = [&](const std::string& agents) {
    valued(properties, {.agents = {agents}, .values = Options::Values::rates});
  };
  check_throws([&] { valued(properties, {}); }, {"--agents", "--equal", "wheat", "debt"});
  check_throws([&] { valued(properties, {.agents = {"wheat"}}); }, {"--values rates", "--values totals"});
  check_throws([&] { valued(properties, {.agents = {"wheat"}, .equal = 2}); }, {"not both"});
  check_throws([&] { valued(properties, {.equal = 0}); }, {"at least 1"});
  check_throws([&] { with("weat"); }, {"wheat"});
  check_throws([&] { with("wheat,wheat"); }, {"both called"});
  check_throws([&] { with("debt"); }, {"feature 1 at (0, 0)", "debt", "negative"});
  check_throws([&] { with("gap"); }, {"feature 1 at (0, 0)", "missing", "--fill 0"});
  check_throws([&] { with("owner"); }, {"Ann", "not a number"});
  check_throws<WorthlessError>([&] { with("zero"); }, {"values nothing"});
}

BOOST_AUTO_TEST_CASE(chooses_the_coordinates) {
  const std::string big = feature(polygon("[[0,0],[400,0],[0,100],[0,0]]"));
  check_throws([&] { unflagged(big); }, {"(400, 0)", "--coordinates planar"});
  const auto projected = unflagged(collection({big}, "urn:ogc:def:crs:EPSG::31370"));
  BOOST_CHECK_EQUAL(first_area(projected), 20000);
  BOOST_CHECK(Json::parse(projected.crs)["type"] == Json("name"));
  for (const char* crs : {"", "EPSG:4326", "urn:ogc:def:crs:OGC:1.3:CRS84"}) {
    check_has(unflagged(collection({feature(polygon(square))}, crs)).summary, {"equal-area"});
  }
  check_throws([] { unflagged(polygon("[[179,0],[-179,0],[-179,1],[179,0]]")); },
               {"antimeridian", "(179, 0)"});
}

BOOST_AUTO_TEST_CASE(the_map_keeps_areas_and_lengths) {
  const auto world = unflagged(polygon("[[-180,-90],[180,-90],[180,90],[-180,90],[-180,-90]]"));
  BOOST_CHECK_CLOSE_FRACTION(first_area(world).to_double(), 510065621724088.4, 1e-12);
  // At 60 degrees north, a degree is 55,800 m wide and 111,412 m high.
  const auto field = unflagged(polygon("[[10,59.995],[10.01,59.995],[10.01,60.005],[10,59.995]]"));
  const land::Ring& ring = field.features.at(0).region.at(0).outer;
  BOOST_CHECK_CLOSE_FRACTION((ring[1].x - ring[0].x).to_double(), 558.00, 1e-5);
  BOOST_CHECK_CLOSE_FRACTION((ring[2].y - ring[1].y).to_double(), 1114.12, 1e-5);
  const land::Point cut{q("12.5"), q("-100.25")};
  BOOST_CHECK(field.projection->to_plane(field.projection->to_file(cut)) == cut);
}

BOOST_AUTO_TEST_CASE(corners_come_back_however_close) {
  const land::Ring written{{q("-87.6"), q("41.8")},
                           {q("-87.5"), q("41.800000000000001")},
                           {q("-87.500000000000001"), q("41.9")},
                           {q("-87.500000000000002"), q("41.900000000000001")}};
  const std::string text = polygon(
      "[[-87.6,41.8],[-87.5,41.800000000000001],[-87.500000000000001,41.9],"
      "[-87.500000000000002,41.900000000000001],[-87.6,41.8]]");
  for (const auto& instance : {unflagged(text), flat(text)}) {
    land::Ring ring = instance.features.at(0).region.at(0).outer;
    for (land::Point& corner : ring) corner = instance.projection->to_file(corner);
    BOOST_CHECK(ring == written);
  }
  const land::Point rounded = flat(polygon(square)).projection->to_file({q("1/3"), q("2000/3")});
  BOOST_CHECK_EQUAL(rounded.x, q("0.33333333333333"));
  BOOST_CHECK_EQUAL(rounded.y, q("666.666666666667"));
}

BOOST_AUTO_TEST_CASE(a_touch_that_the_map_bends_into_a_crossing_is_mended) {
  const auto instance = unflagged(polygon("[[0,40],[20,60],[0,60],[0,40]],[[10,50],[5,55],[10,55],[10,50]]"));
  const auto mirrored =
      unflagged(polygon("[[0,40],[20,40],[20,60],[0,40]],[[10,50],[15,45],[10,45],[10,50]]"));
  for (const auto& region : {instance.features.at(0).region, mirrored.features.at(0).region}) {
    BOOST_CHECK_EQUAL(land::area(land::merged(land::rings_of(region))), land::area(region));
  }
}

BOOST_AUTO_TEST_CASE(reads_plots_by_name_or_position) {
  const auto instance = unflagged(polygon(square));
  const std::string whole = polygon(square);
  const std::string crossed = polygon("[[0,0],[3,3],[3,0],[0,2],[0,0]]");
  const auto named = land::read_plots(collection({feature(whole, R"("name":"agent 2","share":"1/3")"),
                                                  feature(crossed, R"("name":"agent 2")")}),
                                      instance);
  BOOST_CHECK(named.plots.at(0).empty());
  BOOST_CHECK_EQUAL(named.plots.at(1).size(), 2U);
  BOOST_CHECK(named.shares.at(1) == q("1/3"));
  const auto placed =
      land::read_plots(collection({feature(whole, R"("share":0.5)"), feature("null")}), instance);
  BOOST_CHECK(placed.plots.at(0) == instance.features.at(0).region);
  BOOST_CHECK(placed.shares.at(0) == q("1/2"));
  BOOST_CHECK(!placed.shares.at(1));
  check_throws([&] { land::read_plots(whole, instance); }, {"1 plot for 2 agents"});
  check_throws([&] { land::read_plots(feature(whole, R"("name":"Zoe")"), instance); }, {"feature 1", "Zoe"});
  check_throws([&] { land::read_plots(polygon("[[0,0],[900,0],[0,1],[0,0]]"), instance); }, {"(900, 0)"});
}

BOOST_AUTO_TEST_CASE(reads_exact_plots_in_the_plane) {
  const auto instance = unflagged(polygon(square));
  const auto stated =
      land::read_plots(R"({"format":1,"mechanism":"plots","agents":[{"name":"agent 2","plot":[]},
    {"name":"agent 1","share":"1/3","plot":[[[["0","0"],["1/3","0"],["0","1000"]]]]}]})",
                       instance);
  BOOST_CHECK_EQUAL(land::area(stated.plots.at(0)), q("500/3"));
  BOOST_CHECK(stated.shares.at(0) == q("1/3"));
  check_throws([&] { land::read_plots(R"({"format":2,"agents":[]})", instance); }, {"format 1"});
}

BOOST_AUTO_TEST_CASE(knows_geojson_and_its_limits) {
  BOOST_CHECK(land::holds_land("\xEF\xBB\xBF {\"type\" :\n\"Feature\"}"));
  BOOST_CHECK(!land::holds_land(R"({"agents":[{"name":"type","values":[1]}],"type":"Pointer"})"));
  BOOST_CHECK(!land::holds_land("type,Polygon\n1,2"));
  check_throws([] { flat("{\n\"type\":]"); }, {"line 2", "not valid JSON"});
  check_throws([] { flat(R"({"type":"Polygon","type":"Point"})"); }, {"appears twice"});
  check_throws<LimitError>([] { flat(polygon("[[0,0],[1e16,0],[0,1],[0,0]]")); }, {"feature 1", "1e16"});
  Options cancelled{.equal = 1};
  cancelled.control.progress = [](const Progress&) { return false; };
  BOOST_CHECK_THROW(land::read_land(polygon(square), cancelled), Cancelled);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace equicut::test
