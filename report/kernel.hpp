#pragma once

#include "tfvs/io/instance.hpp"
#include "tfvs/report/report.hpp"
#include "tfvs/solver/vertex_kernel.hpp"

namespace tfvs::report {

/// `format` is "digraph6", "pace" or "json". `kernel` is absent if no FVS has `at_most` vertices.
Report kernel_report(const Instance& instance, std::size_t at_most,
                     const std::optional<solver::VertexKernel>& kernel, const std::string& format);

}  // namespace tfvs::report
