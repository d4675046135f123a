package org.graphcake.cli;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md that the enforcer cannot see. */
class ArchitectureTest {
    private static final int MOST_LINES = 2_000;
    private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");

    /** Packages that callers see. Those of cake-io and cake-planner have no module descriptor to say so. */
    private static final Set<String> API = new HashSet<>(Set.of("org.graphcake.io", "org.graphcake.planner"));

    private static final Map<String, Long> LINES = new TreeMap<>();

    private static final JavaClasses CLASSES = new ClassFileImporter().importPackages("org.graphcake");

    /** Public classes with fields that do something rather than hold something. */
    private static final Set<String> SERVICES = Set.of(
            "Algorithms",
            "Comparer",
            "Comparison",
            "Conformance",
            "CountingOracle",
            "Divide",
            "Divider",
            "InstanceWriter",
            "IntervalCake",
            "MinMaxPath",
            "OutcomeFiles",
            "OutputFile",
            "RationalSum",
            "Router",
            "Request",
            "Result",
            "Scores",
            "Workers");

    @BeforeAll
    static void readTheLibrary() throws IOException {
        for (Path file : Sources.under(Sources.LIBRARY)) {
            String text = Files.readString(file);
            EXPORT.matcher(text).results().forEach(export -> API.add(export.group(1)));
            PACKAGE.matcher(text)
                    .results()
                    .forEach(name -> LINES.merge(name.group(1), text.lines().count(), Long::sum));
        }
    }

    /** An API package calls the internal ones that use its types, so only cycles among the latter count. */
    @Test
    void noInternalPackageIsInACycle() {
        JavaClasses internal = CLASSES.that(
                DescribedPredicate.describe("are internal", (JavaClass type) -> !API.contains(type.getPackageName())));
        assertThat(internal)
                .extracting(JavaClass::getSimpleName)
                .contains("Auto")
                .doesNotContain("Divider");
        slices().matching("org.graphcake.(**)").should().beFreeOfCycles().check(internal);
    }

    @Test
    void noInternalPackageIsTooLong() {
        assertThat(LINES).containsKey("org.graphcake.algorithms.auto");
        assertThat(LINES.entrySet()).noneMatch(size -> !API.contains(size.getKey()) && size.getValue() > MOST_LINES);
    }

    @Test
    void everyPublicValueTypeComparesAndPrintsByValue() {
        List<JavaClass> values = CLASSES.stream()
                .filter(type -> API.contains(type.getPackageName()) && type.isTopLevelClass())
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(type -> !type.isEnum() && !type.isAssignableTo(Throwable.class))
                .filter(type -> !instanceFields(type).isEmpty() && !SERVICES.contains(type.getSimpleName()))
                .toList();
        assertThat(values)
                .hasSizeGreaterThan(30)
                .allSatisfy(type -> assertThat(type.getMethods())
                        .extracting(JavaMethod::getName)
                        .as(type.getName())
                        .contains("equals", "hashCode", "toString"));
    }

    private static List<String> instanceFields(JavaClass type) {
        return type.getFields().stream()
                .filter(field -> !field.getModifiers().contains(JavaModifier.STATIC))
                .map(JavaField::getName)
                .toList();
    }
}
