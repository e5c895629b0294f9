package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.septum.model.Assembly;

class OsgiTest {
  @Test
  void theBundlesResolveInEquinoxAndReadAModel(@TempDir Path storage) throws Exception {
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(Map.of("org.osgi.framework.storage", storage.toString()));
    framework.start();
    try {
      Map<String, Bundle> bundles = new HashMap<>();
      for (File jar :
          Programs.ROOT.resolve("bundles/org.septum.cli/target/lib").toFile().listFiles()) {
        Bundle bundle = framework.getBundleContext().installBundle(jar.toURI().toString());
        bundles.put(bundle.getSymbolicName(), bundle);
      }
      bundles.get("org.septum.formats").start();
      Class<?> inputs = bundles.get("org.septum.formats").loadClass("org.septum.formats.Inputs");
      Object model =
          inputs
              .getMethod("model", List.class)
              .invoke(
                  inputs.getConstructor().newInstance(),
                  List.of(Programs.ROOT.resolve("examples/reinforced-beam.yaml")));
      Class<?> assembly = bundles.get("org.septum.model").loadClass("org.septum.model.Assembly");
      assertThat(assembly).isNotSameAs(Assembly.class);
      assertThat(
              (List<?>)
                  assembly
                      .getMethod("regions")
                      .invoke(assembly.getMethod("of", model.getClass()).invoke(null, model)))
          .hasSize(6);
    } finally {
      framework.stop();
      framework.waitForStop(10_000);
    }
  }
}
