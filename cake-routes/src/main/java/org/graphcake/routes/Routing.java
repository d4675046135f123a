package org.graphcake.routes;

import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;

/**
 * Shares with their routes. No guarantee goes with them, since a route's cost is no additive valuation.
 *
 * @param instance the one to verify against; it has more agents than the one given if the fewest were sought
 * @param allocation a share for each agent, with its {@link org.graphcake.model.Share#route route}
 * @param method how it was found, in a few words
 */
public record Routing(Instance instance, Allocation allocation, String method) {}
