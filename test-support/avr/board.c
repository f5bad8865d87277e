/* An Uno in simavr: board PROGRAM.bin SECONDS. It prints each serial byte with its time in microseconds. A program
   writes 1 to GPIOR0 before a call and 0 after it, to have its cycles and deepest stack printed, and 2 to stop. */
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_io.h>
#include <stdio.h>
#include <stdlib.h>

enum { HERTZ = 16000000, FLASH_BYTES = 32768, GPIOR0 = 0x3e };

static avr_t *avr;
static avr_cycle_count_t began;
static unsigned top, lowest;
static int stopped;

static unsigned stack_pointer(void) { return avr->data[R_SPL] | avr->data[R_SPH] << 8; }

static void on_byte(avr_irq_t *irq, uint32_t value, void *context) {
  printf("byte %f %u\n", avr->cycle * 1e6 / HERTZ, value);
}

static void on_mark(avr_t *board, avr_io_addr_t address, uint8_t value, void *context) {
  if (value == 0) printf("call %llu %u\n", (unsigned long long)(avr->cycle - began), top - lowest);
  began = avr->cycle;
  top = lowest = stack_pointer();
  stopped = value == 2;
}

int main(int count, char **arguments) {
  static uint8_t code[FLASH_BYTES];
  const size_t size = fread(code, 1, sizeof code, fopen(arguments[1], "rb"));
  const avr_cycle_count_t last = atof(arguments[2]) * HERTZ;
  uint32_t flags = 0;
  avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  avr->frequency = HERTZ;
  avr_loadcode(avr, code, size, 0);
  avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &flags);
  avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT), on_byte, NULL);
  avr_register_io_write(avr, GPIOR0, on_mark, NULL);
  while (!stopped) {
    if (avr->cycle > last || avr_run(avr) != cpu_Running) return fputs("The program did not finish.\n", stderr), 1;
    /* The stack pointer is set in halves by a run of OUT instructions, and means nothing between them. */
    const int before_out = (avr->flash[avr->pc + 1] & 0xf8) == 0xb8;
    if (!before_out && stack_pointer() < lowest) lowest = stack_pointer();
  }
  return 0;
}
