"""The plot in docs/benchmarks.md."""

import pathlib

import matplotlib
from matplotlib.figure import Figure


def plot_times(pairs: list[tuple[float, float]], limit: float, path: pathlib.Path) -> None:
    """Each pair is the seconds of tfvs and of the best peer."""
    matplotlib.rcParams["svg.fonttype"] = "none"
    figure = Figure(figsize=(6.4, 4.8), layout="tight")
    axes = figure.add_subplot(xscale="log", yscale="log", xlabel="best peer, seconds",
                              ylabel="tfvs, seconds", title="Time to a proved optimum")
    ends = [0.0005, 1.5 * limit]
    axes.plot(ends, ends, color="grey", label="equal")
    axes.plot(ends, [end / 30 for end in ends], color="grey", linestyle=":", label="30× faster")
    for timed_out, marker, label in [(False, "o", "a peer finished"),
                                     (True, ">", "no peer finished")]:
        chosen = [pair for pair in pairs if (pair[1] >= limit) == timed_out]
        axes.scatter([peer for _, peer in chosen], [ours for ours, _ in chosen], marker=marker,
                     label=label)
    axes.set(xlim=ends, ylim=ends)
    axes.legend()
    figure.savefig(path, metadata={"Date": None, "Creator": None})
