"""What part of her maximin share can every agent have, as a tree gains edges?

It drives `cake batch` from NetworkX and plots the answers. Usage: maximin_study.py [PLOT.png]
"""
import json
import random
import subprocess
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import networkx as nx

CAKE = Path(__file__).resolve().parent.parent / "cake"
AGENTS = ["Ann", "Bob", "Eve"]
VERTICES = 9


def instance(graph):
    """The vertices are the items, and each agent's values are the node attribute of her name."""
    return {
        "format": "cake-instance/3",
        "edges": [{"id": str(number), "from": str(u), "to": str(v)} for number, (u, v) in enumerate(graph.edges)],
        "vertexValuations": {name: nx.get_node_attributes(graph, name) for name in AGENTS},
        "agents": [{"name": name, "valuation": name} for name in AGENTS],
    }


def random_graph(cycles, rng):
    graph = nx.from_prufer_sequence([rng.randrange(VERTICES) for _ in range(VERTICES - 2)])
    graph.add_edges_from(rng.sample(sorted(nx.non_edges(graph)), cycles))
    for vertex in graph:
        common = rng.randint(5, 20)
        graph.nodes[vertex].update({name: common + rng.randint(-2, 2) for name in AGENTS})
    return graph


rng = random.Random(1)
fractions = {cycles: [] for cycles in range(5)}
command = [CAKE, "batch", "--algorithm", "optimal", "--objective", "mms"]
with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as cake:
    for cycles, found in fractions.items():
        for _ in range(40):
            print(json.dumps(instance(random_graph(cycles, rng))), file=cake.stdin, flush=True)
            answer = json.loads(cake.stdout.readline())
            if "error" in answer:
                sys.exit(answer["error"])
            found.append(answer["report"]["rounded"]["mms"])
        print(f"{cycles} cycles: the least fraction is {min(found):.3f}")

plt.boxplot(list(fractions.values()), positions=list(fractions))
plt.axhline(1, linestyle=":")
plt.xlabel("independent cycles")
plt.ylabel("best maximin fraction")
plt.savefig(sys.argv[1] if len(sys.argv) > 1 else "maximin.png")
sys.exit(cake.returncode)
