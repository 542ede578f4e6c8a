package wpcn.internal.cli.study;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;
import wpcn.Objective;
import wpcn.internal.cli.options.Converters;
import wpcn.internal.io.problem.ObjectiveName;
import wpcn.internal.io.text.Names;

/** Reads the objectives that random draws can have. */
final class ObjectiveConverter implements ITypeConverter<Objective> {
  @Override
  public Objective convert(String text) throws Exception {
    if (Names.matches(ObjectiveName.MIN_POWER, text)) {
      throw new TypeConversionException(
          "min-power is offered only by solve; use max-sum or max-min here");
    }
    return Converters.named(Objective.class).convert(text);
  }
}
