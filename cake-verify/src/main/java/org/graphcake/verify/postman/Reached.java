package org.graphcake.verify.postman;

/** An entry in a queue of vertices. At equal distances, the lower order comes first. */
record Reached(int vertex, long distance, long order) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
        return distance != other.distance ? Long.compare(distance, other.distance) : Long.compare(order, other.order);
    }
}
