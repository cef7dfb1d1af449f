package carpus.hal.recordings.signals;

import carpus.hal.BadInputException;
import carpus.hal.Remedy;

/** What to do about a recording that cannot be read as it stands. */
public enum ReadingRemedy implements Remedy {
  STATE_RATE("State the rate."),
  CHECK_RATE("Check the unit of time, and any stated rate."),
  STATE_NO_RATE("State no rate."),
  SETTLE_RATE("but the stated rate is %s. State no rate, or ignore the column if it is wrong."),
  IGNORE_TIME("Ignore that column, and state the rate."),
  IGNORE_TIME_IF_PACKED(
      "If it is a slower channel packed at the top of its column, ignore the time column "
          + "and state the rate."),
  STATE_TIME_UNIT("State the unit of column %s, or the rate."),
  SPLIT_OR_STATE_RATE(
      "Split the file there, or state a rate of %s Hz to treat its rows as evenly spaced."),
  ROWS_SPACED_EVENLY("With a stated rate, its rows are treated as evenly spaced all the same."),
  SPLIT_OR_JOIN_RECORDS("Export each stretch by itself, or state the rate to join them."),
  RECORDS_JOINED("With a stated rate, its records are joined all the same."),
  STATE_DECIMAL_MARK("State whether the decimal mark is a comma or a point."),
  CORRECT_DECIMAL_MARK("Correct it, or state whether the decimal mark is a comma or a point."),
  FILL_EMPTY_CELL("Correct it, cut the recording before this line, or leave the channel out."),
  CUT_OR_LEAVE_OUT("Cut the recording there, or leave the channel out."),
  LOWER_AMPLIFIER_GAIN("Record with a lower gain, or leave a channel out."),
  CHOOSE_ONE_RATE("Choose channels of one rate."),
  CHOOSE_COLUMNS("Say which they are, or use a header such as time_s,emg_1,emg_2,flexion_deg."),
  CHOOSE_EMG_TO_PLAY("Say which columns are EMG, or name them emg_1, emg_2 and so on."),
  RENAME_COLUMN("Rename one, or choose the columns by number."),
  STATE_ANGLE_UNIT("State the unit of column %s, such as counts."),
  PLAY_WITHOUT_ANGLES("Use no source of angles."),
  NAME_CLASSES("If column %s holds class codes, say what each one means."),
  NAME_EVERY_CLASS("Name every class, or convert the column as it is."),
  DECLARE_RAW("If it is raw after all, declare it as raw."),

  // These are about an option, not the file. Each front end has its own name for the option, so
  // it words the cause too.
  NO_SUCH_COLUMN("%s: no channel is %s. Give a label or a number: %s."),
  SEVERAL_SUCH_COLUMNS("%s: several channels are %s. Give a label or a number: %s."),
  COLUMN_CHOSEN_TWICE("%s: %s is chosen twice. Give each column one use."),
  NOT_NAME_AND_COLUMN("%s: %s is not NAME=COLUMN. Write it as in flexion=5."),
  NOT_CLASSES("class: %s is not COLUMN:CODE=NAME. Write it as in 9:0=rest,1=flexion,2=extension."),
  CUE_WITH_UNIT("a cue has no unit. Leave out :%s."),
  NOT_AN_ANGLE_UNIT(
      "%s is in %s, which is not an angle. Add :deg, :rad, :counts or the degrees in one "
          + "unit, as in flexion=5:0.09."),
  NOT_AN_EMG_UNIT("%s is not a unit of EMG. Use V, mV or uV."),
  NOT_A_TIME_UNIT("%s is not a unit of time. Use s, ms, us or ns.");

  private final String plain;

  ReadingRemedy(String plain) {
    this.plain = plain;
  }

  @Override
  public String plain() {
    return plain;
  }

  /** Refuses an option's value, with no cause but what this remedy says. */
  public BadInputException refusal(Object... parameters) {
    return new BadInputException("", this, parameters);
  }
}
