package io.swarmshop.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses APP = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.swarmshop.app");

    @Test
    void thePackagesHaveNoCycle() {
        slices().matching("io.swarmshop.app.(*)..").should().beFreeOfCycles().check(APP);
    }

    @Test
    void theDocumentNeedsNoJavaFxAndNoOtherPartOfTheApp() {
        noClasses()
                .that()
                .resideInAPackage("..document..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage("javafx..", "io.swarmshop.app..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage("..document..")))
                .check(APP);
    }

    @Test
    void viewModelsTouchNoControl() {
        noClasses()
                .that()
                .resideInAPackage("..session..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(APP);
    }

    @Test
    void theCommandLineAndThePaintersNeedNoJavaFx() {
        noClasses()
                .that()
                .resideInAnyPackage("..cli..", "..draw..")
                .or()
                .haveSimpleNameEndingWith("Picture")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(APP);
    }
}
