package io.swarmshop;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.model.ShopScorer;
import io.swarmshop.parameter.Settings;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.swarmshop");
    private static final String[] ALGORITHMS = {"io.swarmshop.algorithm..", "io.swarmshop.operator.."};

    @Test
    void theCoreKnowsNoWindow() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "java.awt..", "javax.swing..")
                .check(CORE);
    }

    @Test
    void theCoreDoesNotPrint() {
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(CORE);
    }

    @Test
    void packagesFormNoCycle() {
        // A package's internal part may use its public types and be used by them, so each is checked with and without
        // it.
        DescribedPredicate<JavaClass> internal = JavaClass.Predicates.resideInAPackage("..internal..");
        for (JavaClasses part : List.of(CORE.that(internal), CORE.that(DescribedPredicate.not(internal))))
            slices().matching("io.swarmshop.(**)").should().beFreeOfCycles().check(part);
        slices().matching("io.swarmshop.(*)..").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void algorithmsKnowNoProblem() {
        noClasses()
                .that()
                .resideInAnyPackage(ALGORITHMS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.swarmshop.problem..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Problem.class, Shop.class)
                .check(CORE);
    }

    @Test
    void algorithmsOwnNoLoopThreadOrClock() {
        noClasses()
                .that()
                .resideInAnyPackage(ALGORITHMS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.swarmshop.run..", "java.util.concurrent..", "java.time..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class)
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(CORE);
    }

    @Test
    void algorithmsUseNothingThatCouldDifferBetweenRunsOrJdks() {
        noClasses()
                .that()
                .resideInAnyPackage(ALGORITHMS)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Random.class, SplittableRandom.class)
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .callMethod(Math.class, "pow", double.class, double.class)
                .orShould()
                .callMethod(Math.class, "exp", double.class)
                .orShould()
                .callMethod(Math.class, "log", double.class)
                .check(CORE);
    }

    @Test
    void theCheckerSharesNoCodeWithTheDecoders() {
        noClasses()
                .that()
                .resideInAPackage("io.swarmshop.check..")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Decoder.class)
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(ShopScorer.class)
                .orShould()
                .callMethod(Instance.class, "decoder", List.class, Settings.class)
                .check(CORE);
    }

    @Test
    void buildingAnInstanceFromRolesGuessesNothing() {
        noClasses()
                .that()
                .resideInAPackage("..table.internal.build..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..table.internal.roles..")
                .orShould()
                .dependOnClassesThat()
                .haveSimpleName("Wording")
                .orShould()
                .dependOnClassesThat()
                .haveSimpleName("Doubt")
                .check(CORE);
    }
}
