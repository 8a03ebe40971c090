"""Times `schedule` beside OR-Tools and NetworkX on the same flow, and requires the same optimum of all three."""

import random
import tempfile
import time
from pathlib import Path

import equicut as eq
import networkx
import numpy
from ortools.graph.python.min_cost_flow import SimpleMinCostFlow

Answers = list[dict[int, int]]
Arc = tuple[int, int, int, int]


def drawn(people: int, slots: int, accepted: int, top: int) -> Answers:
    """Earlier slots are more popular."""
    draw = random.Random(26)
    answers: Answers = [{} for _ in range(people)]
    for own in answers:
        while len(own) < accepted:
            own[draw.randrange(slots) * draw.randint(1, slots) // slots] = draw.randint(1, top)
    return answers


def arcs_of(answers: Answers, slots: int, seats: int, step: int, ties: int) -> list[Arc]:
    """Node 0 is the source and 1 the sink. A person's k-th seat costs k steps, and an answer minus its value.

    On yes/no answers `ties` is 1, so that a later person pays a little more.
    """
    first_slot = 2 + len(answers)
    arcs = [(first_slot + s, 1, seats, 0) for s in range(slots)]
    for p, own in enumerate(answers):
        arcs += [(0, 2 + p, 1, k * step + ties * p) for k in range(1, len(own) + 1)]
        arcs += [(2 + p, first_slot + s, 1, -value) for s, value in own.items()]
    return arcs


def by_or_tools(arcs: list[Arc]) -> tuple[int, float]:
    flow = SimpleMinCostFlow()
    flow.add_arcs_with_capacity_and_unit_cost(*numpy.array(arcs).T)
    flow.set_node_supply(0, len(arcs))
    flow.set_node_supply(1, -len(arcs))
    start = time.perf_counter()
    flow.solve_max_flow_with_min_cost()
    return flow.optimal_cost(), time.perf_counter() - start


def by_networkx(arcs: list[Arc]) -> tuple[int, float]:
    graph = networkx.MultiDiGraph()
    graph.add_edges_from((a, b, {"capacity": capacity, "weight": cost}) for a, b, capacity, cost in arcs)
    # A dear arc takes what finds no seat.
    dear = 2 * max(arc[3] for arc in arcs)
    graph.add_edge(0, 1, weight=dear)
    graph.add_nodes_from([(0, {"demand": -len(arcs)}), (1, {"demand": len(arcs)})])
    start = time.perf_counter()
    cost, flows = networkx.network_simplex(graph)
    return cost - dear * flows[0][1][0], time.perf_counter() - start


def by_equicut(answers: Answers, seats: int, step: int, ties: int) -> tuple[int, float]:
    with tempfile.TemporaryDirectory() as folder:
        rows = (f"p{p},s{s},{value}\n" for p, own in enumerate(answers) for s, value in own.items())
        (path := Path(folder, "poll.csv")).write_text("name,item,value\n" + "".join(rows))
        poll = eq.read_poll(path, seats=seats)
    start = time.perf_counter()
    result = eq.schedule(poll)
    seconds = time.perf_counter() - start
    cost = 0
    for p, (own, slots) in enumerate(zip(answers, result.slots.values(), strict=True)):
        cost += ties * p * len(slots)
        cost += step * len(slots) * (len(slots) + 1) // 2 - sum(own[int(slot[1:])] for slot in slots)
    return cost, seconds


def main() -> None:
    for people, slots, accepted, seats in (200, 15, 5, 14), (5000, 500, 20, 25), (50_000, 5000, 20, 25):
        for top in 1, 5:
            answers = drawn(people, slots, accepted, top)
            step = top * slots * seats + 1
            ties = 1 if top == 1 else 0
            arcs = arcs_of(answers, slots, seats, step, ties)
            runs = {"Equicut": by_equicut(answers, seats, step, ties), "OR-Tools": by_or_tools(arcs)}
            if people <= 5000:
                runs["NetworkX"] = by_networkx(arcs)
            if len({cost for cost, _ in runs.values()}) > 1:
                raise SystemExit(f"the optima differ: {runs}")
            times = ", ".join(f"{name} {seconds:.3f} s" for name, (_, seconds) in runs.items())
            print(f"{people} people, {slots} slots, values 1 to {top}: {times}", flush=True)


if __name__ == "__main__":
    main()
