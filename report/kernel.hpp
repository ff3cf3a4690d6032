#pragma once

#include "tfvs/io/instance.hpp"
#include "tfvs/report/report.hpp"
#include "tfvs/solver/vertex_kernel.hpp"

namespace tfvs::report {

/// Builds the output of `tfvs kernel`, which shrinks a tournament before asking for a feedback
/// vertex set of at most `at_most` vertices. `kernel` is absent if there is no such set. `format`
/// is "digraph6", "pace" or "json".
Report kernel_report(const Instance& instance, std::size_t at_most,
                     const std::optional<solver::VertexKernel>& kernel, const std::string& format);

}  // namespace tfvs::report
