package org.graphcake.io;

import static org.graphcake.io.InputOptions.PREVIOUS;
import static org.graphcake.io.InputOptions.PREVIOUS_COLUMN;
import static org.graphcake.io.InputOptions.PREVIOUS_CRS;
import static org.graphcake.io.InputOptions.PREVIOUS_LAYER;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.plan.NamedPlan;
import org.graphcake.io.internal.format.plan.PlanFile;
import org.graphcake.io.internal.format.plan.PlanTarget;
import org.graphcake.io.internal.format.read.Formats;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.request.replan.Replanning;
import org.graphcake.io.internal.request.roads.RoadRequest;
import org.graphcake.io.internal.request.roads.RoadRules;
import org.graphcake.io.internal.request.roster.AgentList;
import org.graphcake.io.internal.request.roster.Roster;
import org.graphcake.io.internal.request.workload.Geographies;
import org.graphcake.io.internal.request.workload.ShapedNetwork;
import org.graphcake.io.internal.request.workload.Workloads;
import org.graphcake.model.Instance;
import org.graphcake.model.Interruption;
import org.graphcake.model.Provenance;
import org.graphcake.model.Roads;
import org.graphcake.model.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Turns a user's file into an instance. It reads {@code cake-instance/1}, CSV and Excel tables, the common GIS
 * formats, OpenStreetMap data, GraphML and EPANET models, also inside gzip, bzip2 and zip.
 *
 * <pre>{@code
 * Network city = NetworkReader.read(Path.of("city.osm.pbf"), ReadOptions.builder().agents(8).build());
 * }</pre>
 */
public final class NetworkReader {
    private static final String OSM_CREDIT = "\u00a9 OpenStreetMap contributors";

    private NetworkReader() {}

    /**
     * Reads a network. The format is told by the content, not by the name.
     *
     * @throws InputException if the file cannot be read, or the options do not fit it
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Network read(Path file, ReadOptions options) {
        if (!options.has(PREVIOUS)
                && (options.has(PREVIOUS_COLUMN) || options.has(PREVIOUS_LAYER) || options.has(PREVIOUS_CRS))) {
            throw InputException.of(
                    "the options describe a previous plan, but none is given; add ", PREVIOUS.as("FILE"));
        }
        return read(InputFile.of(file), options);
    }

    static Network read(InputFile file, ReadOptions options) {
        return read(file, options, null).network();
    }

    /**
     * Reads a network, and a plan for it that is to be verified. A plan of ours must match it row for row, though the rows
     * may have other ids now. Lines or areas made elsewhere are laid over it, with their owners in {@link
     * Planning#withPreviousColumn}. Unless the options or the network say who the agents are, they are the plan's.
     *
     * @throws InputException if a file cannot be read, or the plan is not of this network
     */
    public static ExistingPlan readWithPlan(Path file, Path plan, ReadOptions options) {
        InputFile input = InputFile.of(file);
        // The plan is read beside the network, unless it is a pipe, which could hold up the network's errors, or the
        // threads are limited, since each of the two readers would take them all.
        boolean isBeside = Files.isRegularFile(plan) && !options.has(InputOptions.THREADS);
        try (Workers<PlanFile> beside = new Workers<>(isBeside ? options.threads() : 1)) {
            beside.add(() -> PlanFile.read(plan, options, true));
            Found found = read(input, options, beside::next);
            return new ExistingPlan(found.network(), Objects.requireNonNull(found.plan()), found.provenance());
        }
    }

    private record Found(Network network, @Nullable SavedAllocation plan, Optional<Provenance> provenance) {}

    private static Found read(InputFile file, ReadOptions options, @Nullable Supplier<PlanFile> plan) {
        Reading reading = new Reading(file, options);
        try {
            return shape(Formats.read(reading), reading, plan);
        } catch (InputException e) {
            // An interrupt closes a channel that is being read, which is no fault of the file.
            Interruption.check();
            throw e;
        } catch (IllegalArgumentException e) {
            // The model words its refusals for the user; they lack only the file.
            throw InputException.in(file.name(), "", e);
        }
    }

    private static Found shape(Source source, Reading reading, @Nullable Supplier<PlanFile> plan) {
        if (source.draft().edgeCount() == 0) {
            throw reading.error("the network has no edges; give at least one");
        }
        reading.refuse(
                reading.options().joinCrossings() && !source.has(Source.Trait.JOINED_AT_CROSSINGS),
                InputOptions.JOIN_CROSSINGS,
                "the file says by ids where its edges meet");
        AgentList agents = new AgentList(source.stored(), reading, plan != null);
        Optional<RoadRequest> routes = RoadRequest.of(source, reading);
        Set<String> requests = agents.requests();
        routes.ifPresent(request -> requests.addAll(request.requests()));
        Workloads workloads = new Workloads(requests, source, reading);
        ShapedNetwork shaped = new ShapedNetwork(source, workloads.edgeRequests(), routes.isPresent(), reading);
        List<PointSet> points = workloads.attachTo(shaped);
        Roads roads = routes.isEmpty() ? null : new RoadRules(routes.get(), shaped, agents.commonValue).build();
        Map<String, String> units = shaped.values.units();
        PlanTarget target = new PlanTarget(
                shaped.flat, shaped.kept.valuations().values(), units.values(), reading.options(), reading.notes());
        Replanning replanning = new Replanning(source.stored(), target, reading);
        NamedPlan verified = plan == null ? null : plan.get().layOn(target);
        List<String> planned = verified == null
                ? replanning.agents()
                : verified.mayBeAlike() || roads != null ? verified.agents() : List.of();
        Instance instance = new Roster(shaped, agents, roads)
                .instance(planned, replanning.lockHolders(), workloads.needWholeEdges());
        if (verified != null && !verified.routes().isEmpty() && roads == null) {
            reading.note(
                    "the plan's routes are not checked; to check them, give ",
                    InputOptions.ROUTES,
                    " and the other options that it was made with");
        }
        SavedAllocation stored = verified == null ? null : verified.forInstance(instance);
        instance = verified == null || stored == null
                ? replanning.applyTo(instance)
                : replanning.applyTo(instance, verified, stored.allocation());
        Network.Legend legend = new Network.Legend(
                shaped.flat.coordinates(),
                shaped.leftOut.valuations(),
                units,
                credit(source),
                points,
                replanning.colours());
        Network network = new Network(
                Geographies.of(shaped.kept, shaped.flat.edges())
                        .map(instance::with)
                        .orElse(instance),
                shaped.flat.edges(),
                shaped.details(shaped.leftOut),
                legend,
                reading.notes(),
                agents.mayGrow());
        return new Found(network, stored, verified == null ? Optional.empty() : verified.provenance());
    }

    /** Exports of OpenStreetMap data keep its ids, and owe its credit too. */
    private static String credit(Source source) {
        return source.stored().credit.isEmpty()
                        && source.draft().table().columns().find("osm_id") >= 0
                ? OSM_CREDIT
                : source.stored().credit;
    }
}
