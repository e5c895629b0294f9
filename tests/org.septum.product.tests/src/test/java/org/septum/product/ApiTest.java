package org.septum.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.septum.geometry.Internal;
import org.septum.model.spi.Plugin;

/**
 * The API may grow, and nothing in its baseline may go. {@code -Dseptum.baseline=add} adds what is
 * new.
 */
class ApiTest {
  static List<String> packages() throws IOException {
    List<String> all = new ArrayList<>();
    for (String bundle : ArchitectureTest.LAYERS) {
      Pattern.compile("([\\w.]+);version=" + Plugin.API)
          .matcher(
              Files.readString(Programs.ROOT.resolve("bundles/org.septum." + bundle + "/bnd.bnd")))
          .results()
          .forEach(found -> all.add(found.group(1)));
    }
    return all;
  }

  private static boolean isApi(Class<?> type, List<String> packages) {
    return type.isArray()
        ? isApi(type.getComponentType(), packages)
        : !type.getName().startsWith("org.septum")
            || (packages.contains(type.getPackageName())
                && Modifier.isPublic(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass(), packages)));
  }

  private static Set<String> signatures() throws IOException {
    List<String> packages = packages();
    Predicate<Executable> open =
        member ->
            Modifier.isPublic(member.getModifiers())
                && !member.isSynthetic()
                && !Set.of("equals", "hashCode", "toString").contains(member.getName())
                && Stream.concat(
                        Arrays.stream(member.getParameterTypes()),
                        Stream.of(
                            member instanceof Method method ? method.getReturnType() : void.class))
                    .allMatch(type -> isApi(type, packages));
    return ArchitectureTest.CLASSES.stream()
        .filter(type -> packages.contains(type.getPackageName()))
        .<Class<?>>map(type -> type.reflect())
        .filter(type -> isApi(type, packages))
        .flatMap(
            type ->
                Stream.of(
                        Stream.of(type.toGenericString()),
                        Stream.concat(
                                Stream.ofNullable(type.getSuperclass()),
                                Arrays.stream(type.getInterfaces()))
                            .filter(
                                parent ->
                                    !parent.getName().matches("java.lang.(Object|Record|Enum)"))
                            .map(parent -> type.getName() + " is " + parent.getName()),
                        Arrays.stream(type.getDeclaredFields())
                            .filter(field -> Modifier.isPublic(field.getModifiers()))
                            .map(Field::toGenericString),
                        Stream.<Executable>concat(
                                Arrays.stream(type.getDeclaredConstructors()),
                                Arrays.stream(type.getDeclaredMethods()))
                            .filter(open)
                            .map(Executable::toGenericString))
                    .flatMap(some -> some))
        .map(
            line ->
                line.replaceAll("public |synchronized |org\\.septum\\.|java\\.(lang|util)\\.", ""))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Test
  void theBaselineIsTheApi() throws IOException {
    Path file = Programs.ROOT.resolve("releng/api-baseline.txt");
    Set<String> baseline = new TreeSet<>(Files.readAllLines(file));
    Set<String> now = signatures();
    assertThat(baseline.stream().filter(line -> !now.contains(line)))
        .as("promised, and gone")
        .isEmpty();
    if ("add".equals(System.getProperty("septum.baseline"))) {
      Files.write(file, now);
    }
    assertThat(now.stream().filter(line -> !baseline.contains(line)))
        .as("new, and not yet in the baseline")
        .isEmpty();
  }

  @Test
  void geologyUsesOnlyWhatAnyPluginMay() throws IOException {
    List<String> packages = packages();
    assertThat(
            ArchitectureTest.CLASSES.stream()
                .filter(type -> type.getPackageName().equals("org.septum.geology"))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(use -> use.getTargetClass().getBaseComponentType())
                .filter(
                    type ->
                        type.getPackageName().startsWith("org.septum")
                            && !type.getPackageName().equals("org.septum.geology")
                            && !isApi(type.reflect(), packages)))
        .isEmpty();
  }
}
