package org.septum.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.septum.formats.Outputs;
import org.septum.model.Assembly;
import picocli.CommandLine.Command;

@Command(
    name = "check",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Validate the complex, and list every diagnostic.",
    footer = {
      "",
      "Examples:",
      "  septum check casting.stl",
      "  septum check examples/frame.yaml --strict"
    })
final class CheckCommand extends ModelCommand {
  @Override
  boolean listsEveryDiagnostic() {
    return true;
  }

  @Override
  Outcome run(Assembly assembly, Outputs outputs) {
    List<String> faults = assembly.subdivision().validate(assembly.workers());
    Consumer<PrintWriter> table =
        out -> {
          out.println(
              "The complex is "
                  + (faults.isEmpty() ? "valid" : "NOT valid")
                  + ": "
                  + Table.count(assembly.regions().size(), "region", "regions")
                  + ", "
                  + Summary.cells(assembly)
                  + ".");
          faults.forEach(fault -> out.println("fault: " + fault));
          out.println(Table.count(assembly.diagnostics().size(), "warning", "warnings") + ".");
        };
    return new Outcome(
        table,
        new TreeMap<>(Map.of("valid", faults.isEmpty(), "faults", faults)),
        faults.isEmpty() ? 0 : Main.FAILED);
  }
}
