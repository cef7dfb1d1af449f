package carpus.hal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** Puts a failure to read or write a file in the user's words. */
public final class FileProblems {
  private FileProblems() {}

  public static BadInputException reading(Path file, IOException cause) {
    String problem;
    if (cause instanceof NoSuchFileException) {
      problem = "no such file. Check the name and the folder.";
    } else if (cause instanceof AccessDeniedException) {
      problem = "no permission to read it. Ask its owner for access.";
    } else if (Files.isDirectory(file)) {
      problem = "this is a folder. Name a file in it.";
    } else if (cause instanceof EOFException || cause instanceof ZipException) {
      problem = "the file is cut off or damaged. Copy it again from where it was made.";
    } else {
      problem = "cannot be read (" + cause.getMessage() + "). Check the file and its disk.";
    }
    return new BadInputException(file + ": " + problem, cause);
  }

  public static BadInputException writing(Path file, IOException cause) {
    String problem;
    if (cause instanceof NoSuchFileException) {
      problem = "its folder does not exist. Create the folder or choose another.";
    } else if (cause instanceof AccessDeniedException) {
      problem = "no permission to write there. Choose another folder.";
    } else if (Files.isDirectory(file)) {
      problem = "this is a folder. Name a file in it.";
    } else {
      problem =
          "cannot be written (" + cause.getMessage() + "). Free space or choose another place.";
    }
    return new BadInputException(file + ": " + problem, cause);
  }
}
