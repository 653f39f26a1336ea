/** An error that shows beside the input of this name. */
export const fault = (field: string, message: string): Error => Object.assign(new Error(message), { field });
