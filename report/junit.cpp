#include "tfvs/report/junit.hpp"

#include <fmt/format.h>

#include <array>

#include "tfvs/report/pictures/markup.hpp"

namespace tfvs::report {

std::string junit_report(const std::string& command, const std::vector<JunitCase>& tests) {
  constexpr std::array tags{"failure", "error", "skipped"};
  std::array<std::size_t, tags.size()> counts{};
  std::string cases;
  for (const JunitCase& test : tests) {
    cases +=
        fmt::format("<testcase classname=\"tfvs.{}\" name=\"{}\">\n", command, escaped(test.name));
    if (const auto& fault = test.fault) {
      ++counts[fault->kind];
      cases +=
          fmt::format(R"(<{0} type="{1}" message="{2}">{3}</{0}>)", tags[fault->kind],
                      escaped(fault->type), escaped(fault->message), escaped_lines(test.output));
    }
    cases += fmt::format("<system-out>{}</system-out>\n</testcase>\n", escaped_lines(test.output));
  }
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="{0}" failures="{1}" errors="{2}">
<testsuite name="tfvs {4}" tests="{0}" failures="{1}" errors="{2}" skipped="{3}">
{5}</testsuite>
</testsuites>
)",
                     tests.size(), counts[0], counts[1], counts[2], command, cases);
}

}  // namespace tfvs::report
