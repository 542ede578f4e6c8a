package wpcn.internal.cli.study;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;
import wpcn.Objective;
import wpcn.internal.cli.options.Converters;

/** Reads the objectives that random draws can have. */
final class ObjectiveConverter implements ITypeConverter<Objective> {
  @Override
  public Objective convert(String text) throws Exception {
    if (text.strip().replace('_', '-').equalsIgnoreCase("min-power")) {
      throw new TypeConversionException(
          "min-power is offered only by solve; use max-sum or max-min here");
    }
    return Converters.named(Objective.class).convert(text);
  }
}
