/* Prints an EDF or BDF file as EDFlib reads it, one tab-separated line for each item. */
#include <edflib.h>
#include <stdio.h>

static struct edf_hdr_struct header;

int main(int count, char **arguments) {
  if (count != 2 || edfopen_file_readonly(arguments[1], &header, EDFLIB_READ_ALL_ANNOTATIONS)) {
    printf("EDFlib refuses the file, with error %d\n", header.filetype);
    return 1;
  }
  printf("patient\t%s\n", header.patient_name);
  for (int signal = 0; signal < header.edfsignals; signal++) {
    struct edf_param_struct *about = &header.signalparam[signal];
    printf("signal\t%s\t%s\t%.9f\t", about->label, about->physdimension,
           (double)about->smp_in_datarecord * EDFLIB_TIME_DIMENSION / header.datarecord_duration);
    double value;
    while (edfread_physical_samples(header.handle, signal, 1, &value) == 1) {
      printf("%.17g ", value);
    }
    printf("\n");
  }
  for (int index = 0; index < header.annotations_in_file; index++) {
    struct edf_annotation_struct note;
    edf_get_annotation(header.handle, index, &note);
    printf("note\t%.7f\t%s\n", (double)note.onset / EDFLIB_TIME_DIMENSION, note.annotation);
  }
  return edfclose_file(header.handle);
}
