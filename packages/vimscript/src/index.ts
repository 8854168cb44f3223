export * from './convert/index.ts'
export * from './language/index.ts'
